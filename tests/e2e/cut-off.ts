/** Runs in the page. Gives the texts that do not fit their box, their dialog or the window. */
export function cutOffTexts() {
  const pen = document.createElement('canvas').getContext('2d');
  const widthOf = (text, element) => {
    const { fontWeight, fontSize, fontFamily } = getComputedStyle(element);
    pen.font = `${fontWeight} ${fontSize} ${fontFamily}`;
    return pen.measureText(text).width;
  };
  const root = document.querySelector('dialog[open]') ?? document.body;
  const cut = new Set();

  for (const field of root.querySelectorAll('select, input[placeholder]')) {
    // A list in a table's heading grows with its choice.
    const options = field.closest('th') ? field.selectedOptions : field.options;
    const texts = options
      ? [...options].map(({ text }) => text.trim())
      : [field.value ? '' : field.placeholder];
    const { paddingLeft, paddingRight } = getComputedStyle(field);
    const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    for (const text of texts) if (field.clientWidth > 0 && widthOf(text, field) > room + 1) cut.add(text);
  }

  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    const range = document.createRange();
    range.selectNodeContents(node);
    const text = range.getBoundingClientRect();
    if (text.width === 0 || !node.data.trim()) continue;
    let box = node.parentElement;
    while (box !== root && !box.matches('button, h2') && getComputedStyle(box).overflowX === 'visible')
      box = box.parentElement;
    const { left, right, width, top, bottom } = box.getBoundingClientRect();
    // What is one pixel wide is for screen readers. A sheet is meant to scroll, and a preview shortens its cells.
    if (width <= 1 || box.querySelector('[role=row], thead') || box.closest('.preview td')) continue;
    // The line under a sheet lists any number of products, so it has its whole text as a tooltip.
    if (box.matches('[data-testid=cell-status]') && box.title === node.data.trim()) continue;
    // The legend gives way by whole entries, which drop out below its box.
    if (text.top >= bottom - 1) continue;
    const isTooTall =
      getComputedStyle(box).overflowY === 'hidden' && text.top >= top && text.bottom > bottom + 3;
    const neighbour =
      node.parentElement.nextElementSibling?.matches('.track') && node.parentElement.nextElementSibling;
    const end = neighbour ? neighbour.getBoundingClientRect().left : right;
    if (text.left < left - 1 || text.right > end + 1 || isTooTall) cut.add(node.data.trim());
  }
  return [...cut];
}
