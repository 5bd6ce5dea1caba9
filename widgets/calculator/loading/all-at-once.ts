// The entry of dist/widgets/index.js, which leaves no calculator waiting for its card.
import { Card } from '../view/card.js';
import { card } from './card.js';

export * from '../all.generated.js';

Object.assign(card, { code: Card, isAwaited: false });
