// Stands in for react-style-singleton, whose <style> tags the content security policy blocks.
// They only lock scrolling behind a dialog, and this page does not scroll.
export function styleSingleton(): () => null {
  return () => null;
}
