// Reads the public ids that `idOf` writes. Any other text is the id of nothing.
const NUMBER = "(0|[1-9]\\d{0,14})";
const LARGEST_INDEX = 2 ** 31 - 1;

export const parseRunKey = keyParser(NUMBER);
export const parseRouteKey = keyParser(`${NUMBER}-r${NUMBER}`);
export const parseVisitKey = keyParser(`${NUMBER}-r${NUMBER}-v${NUMBER}`);
export const parseVehicleKey = keyParser(`${NUMBER}-v${NUMBER}`);
export const parseTransitionKey = keyParser(`${NUMBER}-r${NUMBER}-t${NUMBER}`);
export const parseShipmentKey = keyParser(`${NUMBER}-s${NUMBER}`);

export function parseRunId(id: string): number | undefined {
  return parseRunKey(id)?.[0];
}

function keyParser(pattern: string): (id: string) => number[] | undefined {
  const expression = new RegExp(`^${pattern}$`);
  return (id) => {
    const key = expression.exec(id)?.slice(1).map(Number);
    return key?.slice(1).every((index) => index <= LARGEST_INDEX) ? key : undefined;
  };
}
