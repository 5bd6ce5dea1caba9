// The entry of frame.html's own script.
import { elementOf } from './embed.js';
import { readFrameAddress } from './frame-address.js';

const embed = readFrameAddress(location.search);
document
  .querySelector('main')
  ?.append(
    typeof embed === 'string' ? Object.assign(document.createElement('p'), { textContent: embed }) : elementOf(embed),
  );
