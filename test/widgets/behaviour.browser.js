import { expect } from 'chai';
import { atPrecisionOf } from '../support/fractions.js';
import { button, cases, control, enter, frame, mount, note, part, text, unmountAll, until } from './support.js';

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const [worked, typedNumbers] = await Promise.all([cases('worked'), cases('typed-numbers')]);

afterEach(unmountAll);

describe('the worked cases, as attributes of the built script', () => {
  for (const { calculator, inputs, why, figures = {}, depreciation, errorField } of worked) {
    it(`${calculator}: ${why}`, async () => {
      const attributes = Object.entries(inputs).map(([name, value]) => `${kebab(name)}="${[value].flat().join(' ')}"`);
      const element = await mount(`<${kebab(calculator)}-calc ${attributes.join(' ')}>`);
      if (errorField) return expect(control(element, errorField).getAttribute('aria-invalid')).to.equal('true');
      for (const [name, expected] of Object.entries(figures))
        expect(atPrecisionOf(expected, element.result.figures[name])).to.equal(expected);
      if (depreciation) expect(element.result.rows.map((row) => row.depreciation)).to.eql(depreciation);
    });
  }
});

describe('typed numbers', () => {
  for (const { locale, typed, value } of typedNumbers) {
    it(`${locale}: "${typed}"`, async () => {
      const element = await mount(`<inflation-calc locale="${locale}" hide="chart">`);
      const name = /%|−/.test(typed) ? 'rate' : 'amount';
      await enter(element, name, typed);
      if (value === null) expect(element.result).to.equal(null);
      else expect(Number(element[name])).to.equal(Number(value));
    });
  }

  it('shows how an unusual entry was read', async () => {
    const element = await mount('<inflation-calc>');
    await enter(element, 'amount', '1,23');
    expect(note(element, 'amount')).to.equal('Read as $1.23.');
    await enter(element, 'amount', '20k');
    expect(note(element, 'amount')).to.equal('Read as $20,000.');
  });

  it('reads an attribute as a machine number, and the same text typed by its locale', async () => {
    const element = await mount('<inflation-calc locale="de" rate="3.125">');
    expect(control(element, 'rate').value).to.equal('3,125');
    await enter(element, 'rate', '3.125');
    expect([element.rate, note(element, 'rate')]).to.eql(['3125', 'Read as 3.125%.']);
  });
});

describe('a keystroke', () => {
  it("shows and withdraws another field's error", async () => {
    const element = await mount('<depreciation-calc cost="1000" salvage="500">');
    await enter(element, 'cost', '100');
    expect(control(element, 'salvage').getAttribute('aria-invalid')).to.equal('true');
    await enter(element, 'cost', '600');
    expect(control(element, 'salvage').getAttribute('aria-invalid')).to.equal('false');
  });

  for (const [setting, value, shows] of [
    ['currency', 'EUR', (root) => text(root.getElementById('principal-unit')) === '€'],
    ['locale', 'de', (root) => root.getElementById('principal').value === '20.000'],
    ['lock', 'principal', (root) => root.getElementById('principal').readOnly],
    ['ranges', 'years 1 7', (root) => root.getElementById('years-slider').max === '7'],
    ['messages', { 'label.years': 'Winters' }, (root) => text(root.querySelector('[for=years]')) === 'Winters'],
    ['principal', 77, (root) => root.getElementById('principal').value === '77'],
  ]) {
    it(`does not hold back a change of ${setting} that comes with it`, async () => {
      const element = await mount('<reverse-compound-calc>');
      element[setting] = value;
      await enter(element, 'rate', '4');
      expect(shows(element.shadowRoot)).to.equal(true);
    });
  }
});

describe('an opened table', () => {
  it('hides no row from a search or a screen reader after one edit', async () => {
    const element = await mount('<reverse-compound-calc rate="0" years="100">');
    button(element, 'Show all').click();
    const scroller = element.shadowRoot.querySelector('.scroller');
    await until(() => scroller.scrollHeight > scroller.clientHeight + 1000);
    await enter(element, 'principal', '7');
    const closings = [...scroller.querySelectorAll('td:last-child')].filter((cell) => cell.checkVisibility());
    expect(closings.map(text)).to.eql(Array(100).fill('$7.00'));
  });

  it('is up to date when scrolled during quick edits, and all through once they stop', async () => {
    const element = await mount('<reverse-compound-calc rate="0" years="100">');
    button(element, 'Show all').click();
    const scroller = element.shadowRoot.querySelector('.scroller');
    await until(() => scroller.scrollHeight > scroller.clientHeight + 1000);
    const closings = () => [...scroller.querySelectorAll('td:last-child')].map(text);
    for (const amount of ['1', '12', '123']) await enter(element, 'principal', amount);
    scroller.scrollTop = scroller.scrollHeight;
    await frame();
    expect(closings()).to.eql(Array(100).fill('$123.00'));
    for (const years of ['9', '95', '55']) await enter(element, 'years', years);
    for (const amount of ['4', '45']) await enter(element, 'principal', amount);
    await until(() => closings().join() === Array(55).fill('$45.00').join());
  });
});

describe('modes', () => {
  it('takes the mode that the attributes fit, and stays in it when a field is emptied', async () => {
    const element = await mount('<index-decrease-calc start="200" end="300">');
    expect(text(part(element, 'headline'))).to.contain('a rise of 50%');
    await enter(element, 'end', '');
    expect([element.mode, element.result]).to.eql(['change', null]);
  });

  it('names an attribute that the mode does not use, but not after the reader changes mode', async () => {
    const element = await mount('<reverse-compound-calc mode="erosion" principal="5" payment="7">');
    expect(text(part(element, 'note'))).to.contain('“payment” was given');
    await enter(element, 'mode', 'income');
    expect([element.result.notes, control(element, 'payment').value]).to.eql([[], '7']);
  });

  it('starts solving from the result on show', async () => {
    const element = await mount('<reverse-compound-calc principal="100" rate="10" years="2">');
    await enter(element, 'solve', 'rate');
    expect([control(element, 'rate'), control(element, 'final-value').value, element.result.figures.rate]).to.eql([
      null,
      '81',
      '10',
    ]);
    await enter(element, 'mode', 'income');
    expect(element.result.figures.totalNominal).to.equal('60000.00');
  });

  it('lets yearly rates replace the rate and the years, and gives them back', async () => {
    const element = await mount('<reverse-compound-calc principal="100" rate="10" years="2">');
    await enter(element, 'rates', '50 50');
    expect([element.result.figures.finalValue, control(element, 'rate').disabled]).to.eql(['25.00', true]);
    await enter(element, 'rates', '');
    expect(element.result.figures.finalValue).to.equal('81.00');
  });

  it('words a negative rate as a gain', async () => {
    const element = await mount('<reverse-compound-calc principal="100" rate="-10" years="1">');
    expect(text(part(element, 'headline'))).to.equal('After 1 year, $100 grows to $110.00, a gain of $10.00 (10%).');
    expect(text(part(element, 'figures'))).to.contain('Total gain $10.00 Share gained 10%');
  });

  it('does not offer to solve for a locked input', async () => {
    const element = await mount('<reverse-compound-calc lock="rate">');
    expect([...control(element, 'solve').options].map((option) => option.value)).to.eql(['', 'principal', 'years']);
  });

  it('takes a paste of 50,000 lines whole, and shows only its start', async () => {
    const element = await mount('<index-decrease-calc mode="drawdown">');
    const data = `${'100\n'.repeat(49_999)}25`;
    control(element, 'values').select();
    const kept = control(element, 'values').dispatchEvent(new InputEvent('beforeinput', { data, cancelable: true }));
    await element.updateComplete;
    expect([kept, element.result.figures.troughPeriod, control(element, 'values').value.length < 300]).to.eql([
      false,
      '50000',
      true,
    ]);
    button(element, 'Remove my data').click();
    await element.updateComplete;
    expect(control(element, 'values').readOnly).to.equal(false);
  });

  it('turns a boolean off with "false"', async () => {
    const element = await mount(
      '<depreciation-calc method="declining-balance" switch-to-straight-line="false" compare>',
    );
    expect([element.switchToStraightLine, element.compare]).to.eql([false, true]);
  });
});
