import { createRef } from 'react';
import type {} from 'wanecalc/types/react';
import type { DepreciationCalc } from 'wanecalc/widgets';

export const tags = [
  <depreciation-calc ref={createRef<DepreciationCalc>()} className="wide" switch-to-straight-line="false" compare />,
  <reverse-compound-calc principal={100} final-value="50" solve="rate" />,
  <index-decrease-calc values={[100, 80]} />,
  // @ts-expect-error There is no such method.
  <depreciation-calc method="sideways" />,
  // @ts-expect-error This is another calculator's input.
  <inflation-calc principal={100} />,
  // @ts-expect-error The result is read-only.
  <inflation-calc result={null} />,
  // @ts-expect-error Only calc-invalid has errors.
  <inflation-calc oncalc-change={({ detail }) => detail.errors} />,
];
