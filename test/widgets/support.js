import '../../dist/wanecalc.js';

const mounted = [];

export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 1200) throw new Error(`Never true: ${condition}`);
    await frame();
  }
}

/** Puts markup on the page and gives its first calculator, once rendered. */
export async function mount(markup) {
  const box = document.body.appendChild(document.createElement('div'));
  box.lang = 'en-US';
  box.innerHTML = markup;
  mounted.push(box);
  const element = [...box.querySelectorAll('*')].find((child) => child.localName.endsWith('-calc'));
  await element.updateComplete;
  return element;
}

export const unmountAll = () => mounted.splice(0).forEach((box) => box.remove());

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const control = (element, name) => element.shadowRoot.querySelector(`[name="${name}"]`);
export const text = (node) => node.textContent.replace(/\s+/g, ' ').trim();
export const note = (element, name) => text(element.shadowRoot.getElementById(`${name}-note`));
export const button = (element, label) =>
  [...element.shadowRoot.querySelectorAll('button')].find((candidate) => text(candidate).startsWith(label));

export async function enter(element, name, value) {
  const field = control(element, name);
  field.value = value;
  field.dispatchEvent(new Event(field.localName === 'select' ? 'change' : 'input', { bubbles: true }));
  await element.updateComplete;
}

/** Resolves once the chart has painted something in the accent colour. */
export const chartDrawn = (element) =>
  until(() => {
    element.shadowRoot.querySelector('.plot').scrollIntoView({ block: 'nearest' });
    const canvas = element.shadowRoot.querySelector('canvas');
    const pixels = canvas?.width && canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
    return pixels && pixels.some((red, at) => at % 4 === 0 && pixels[at + 3] > 100 && pixels[at + 1] - red > 60);
  });

export const cases = async (name) => (await fetch(`/test/cases/${name}.json`)).json();
