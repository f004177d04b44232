/** With thousands separators, the same in every locale. */
export function formatNumber(value: number | bigint, mostDecimals: 1 | 2 | 6 = 6): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: mostDecimals });
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
