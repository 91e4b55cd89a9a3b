// Small helpers. Text from a model enters the page only as text nodes, never as markup.

const byId = (id) => document.getElementById(id);

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function withHue(node, hue) {
  node.style.setProperty('--hue', hue);
  return node;
}

/** A colour of page.css, for a canvas. */
const colour = (name) => getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();

const numberFormat = new Intl.NumberFormat('en-US');
const grouped = (count) => numberFormat.format(count);
const counted = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
const spaced = (name) => name.replaceAll('_', ' ');
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** How many of the rising numbers are at most `limit`. */
function countUpTo(rising, limit) {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives the canvas one pixel for each of the screen's, and returns how many make a CSS pixel. */
function fitCanvas(canvas) {
  const ratio = Math.min(devicePixelRatio, 2);
  canvas.width = Math.max(1, Math.round(canvas.clientWidth * ratio));
  canvas.height = Math.max(1, Math.round(canvas.clientHeight * ratio));
  return ratio;
}

/** Shows the text that `textAt` gives for a pointer event, if any, beside the pointer. */
function addTip(target, textAt) {
  const tip = byId('tip');
  target.addEventListener('pointerleave', () => { tip.hidden = true; });
  target.addEventListener('pointermove', (event) => {
    tip.textContent = textAt(event) ?? '';
    tip.hidden = !tip.textContent;
    tip.style.left = `${Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 8)}px`;
    tip.style.top = `${event.clientY + 16}px`;
  });
}
