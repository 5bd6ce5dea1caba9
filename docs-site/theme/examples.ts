/** Makes the guides' "Load this example" buttons fill in the page's calculator. */

interface Calculator extends HTMLElement {
  reset(): void;
}

async function loadExample(selector: string, inputs: string): Promise<void> {
  const calculator = document.querySelector<Calculator>(selector);
  if (!calculator) return;
  await customElements.whenDefined(calculator.localName);
  calculator.reset();
  Object.assign(calculator, JSON.parse(inputs));

  // Focusing the whole calculator, not a field, keeps a phone's keyboard off the answer.
  calculator.tabIndex = -1;
  calculator.addEventListener('blur', () => calculator.removeAttribute('tabindex'), { once: true });
  calculator.focus({ preventScroll: true });
  calculator.scrollIntoView({ block: 'start' });
}

for (const button of document.querySelectorAll<HTMLElement>('button[data-example]')) {
  const { example = '', inputs = '{}' } = button.dataset;
  button.addEventListener('click', () => void loadExample(example, inputs));
}
