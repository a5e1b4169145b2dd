/** The first element that passes a test which, once passed, all later ones pass; else the last. */
export function firstThat<Element>(
  elements: readonly Element[],
  passes: (element: Element) => boolean,
): Element {
  let low = 0;
  let high = elements.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(elements[middle])) high = middle;
    else low = middle + 1;
  }
  return elements[low];
}
