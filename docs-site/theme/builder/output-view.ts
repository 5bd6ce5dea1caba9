import { type TemplateResult, html, nothing } from 'lit';
import { InputError } from '../../../src/core/input-error.js';
import { moduleTags } from '../../../src/render/module-files.js';
import { byId } from '../by-id.js';
import type { Choices } from './choices.js';
import { control } from './controls.js';
import { type Faults, bound } from './settings-view.js';
import { frameSnippet, hostedAddress, moduleLine, scriptLine, scriptSnippet } from './snippet.js';

const NARROWEST = 280;
const WIDEST = 2000;
const OTHER_HOST = 'If that is another host than your page’s, it must send the header Access-Control-Allow-Origin: *.';
const BAD_ADDRESS = 'Start with https:// or, for your own site, with /. Leave out any ? or # part.';

/** The calculator as it would be in the frame. */
export interface Measured {
  title: string;
  height: number;
}

interface Form {
  steps: TemplateResult;
  /** Undefined while a field is wrong. */
  snippet?: string;
  fault?: string;
}

export function frameWidth({ frameWidth: text }: Choices): number | undefined {
  const width = Number(text);
  return Number.isInteger(width) && width >= NARROWEST && width <= WIDEST ? width : undefined;
}

function answered({ embed }: Choices, lines: string[]): Omit<Form, 'steps'> {
  try {
    return { snippet: scriptSnippet(embed, lines) };
  } catch (error) {
    if (error instanceof InputError) return { fault: error.message };
    throw error;
  }
}

function scriptForm(choices: Choices): Form {
  const { language, facts } = choices;
  const address = hostedAddress(choices.scriptAddress, 'wanecalc.js');
  const words = facts.languages[language];
  const wordsFile = `wanecalc-${language}.js`;
  const steps = html`
    <p>Download <a href="wanecalc.js" download>wanecalc.js</a>${
      words ? html` and <a href="locales/${language}.js" download=${wordsFile}>${wordsFile}</a>` : nothing
    }, and upload ${words ? 'both to one folder of' : 'it to'} your site unchanged.</p>
    ${control({
      ...bound(choices, 'scriptAddress'),
      label: 'Where the script will be',
      help: address?.startsWith('http') ? OTHER_HOST : 'The address of the file or of its folder.',
      fault: address ? undefined : BAD_ADDRESS,
    })}`;
  if (!address) return { steps };
  const scripts = [{ address, integrity: facts.integrity }];
  // The words come first, so that the calculator never shows in English.
  if (words) scripts.unshift({ address: address.replace(/[^/]*$/, wordsFile), integrity: words });
  return { steps, ...answered(choices, scripts.map(scriptLine)) };
}

function modulesForm(choices: Choices): Form {
  const { embed, model, language, facts } = choices;
  const address = hostedAddress(choices.modulesAddress);
  const steps = html`
    <p>Download <a href="wanecalc-modules.zip" download>wanecalc-modules.zip</a>, unpack it, and upload its folder <code>wanecalc</code> to your site. A page fetches only the files that its calculator needs.</p>
    ${control({
      ...bound(choices, 'modulesAddress'),
      label: 'Where the folder will be',
      help: address?.startsWith('http') ? OTHER_HOST : 'The address of the folder.',
      fault: address ? undefined : BAD_ADDRESS,
    })}`;
  if (!address) return { steps };
  const tags = moduleTags(embed.tag, model, embed.attributes, address, facts.languages[language] && language);
  return { steps, ...answered(choices, tags.map(moduleLine)) };
}

function frameForm(choices: Choices, measured: Measured): Form {
  const address = hostedAddress(choices.frameAddress, 'frame.html');
  const width = frameWidth(choices);
  const isLocal = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/.test(address ?? '');
  const steps = html`
    <p>Download <a href="frame.html" download>frame.html</a>, <a href="frame.js" download>frame.js</a> and <a href="frame-height.js" download>frame-height.js</a>, and upload them to one folder on any host of static files. They hold all the calculators and languages.</p>
    ${control({
      ...bound(choices, 'frameAddress'),
      label: 'Where the frame page will be',
      placeholder: 'https://example.com/frame.html',
      help: isLocal ? 'This address works only on your own computer.' : 'The address of the file or of its folder.',
      fault: address ? undefined : BAD_ADDRESS,
    })}
    ${control({
      ...bound(choices, 'frameWidth'),
      label: 'Width in pixels',
      help: 'The frame fills its place and follows its content. It starts with the height that it has at this width.',
      fault: width ? undefined : `Enter a whole number from ${NARROWEST} to ${WIDEST}.`,
    })}`;
  return {
    steps,
    snippet: address && width ? frameSnippet(choices.embed, { address, ...measured }) : undefined,
  };
}

async function copy(): Promise<void> {
  const box = byId('snippet', HTMLTextAreaElement);
  const status = byId('copied', HTMLElement);
  try {
    await navigator.clipboard.writeText(box.value);
    status.textContent = 'Copied.';
  } catch {
    box.focus();
    box.select();
    status.textContent = document.execCommand('copy') ? 'Copied.' : 'The code is selected. Copy it with your keyboard.';
  }
}

export function outputView(choices: Choices, faults: Faults, measured: Measured): TemplateResult {
  const formOf = { modules: modulesForm, frame: frameForm }[choices.form] ?? scriptForm;
  const { steps, snippet, ...form } = formOf(choices, measured);
  const [fault = form.fault] = Object.values(faults);
  const code = fault ? '' : (snippet ?? '');
  return html`<div>
      ${control({
        ...bound(choices, 'form'),
        label: 'Embed with',
        options: [
          ['script', 'One script (simplest)'],
          ['modules', 'A folder of modules (lightest)'],
          ['frame', 'An iframe (works where scripts are removed)'],
        ],
      })}
      ${steps}
    </div>
    <div class="control">
      <label for="snippet">Code to paste into your page’s HTML</label>
      <textarea id="snippet" readonly rows="8" .value=${code} placeholder="There is no code until this is corrected: ${fault ?? 'the marked field.'}"></textarea>
      <p><button type="button" class="primary" ?disabled=${!code} @click=${copy}>Copy the code</button> <span id="copied" role="status"></span></p>
    </div>`;
}
