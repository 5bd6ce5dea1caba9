import { useState } from 'react';
import 'wanecalc/widgets/inflation-calc';
import type {} from 'wanecalc/types/react';

export function App() {
  const [amount, setAmount] = useState('1000');
  const [rates, setRates] = useState([10, 20]);
  const [heard, setHeard] = useState<string>();
  return (
    <>
      <inflation-calc
        mode="projection"
        headingLevel={3}
        amount={amount}
        rates={rates}
        oncalc-change={({ detail }) => {
          setAmount(String(detail.inputs.amount));
          setHeard(detail.result.figures.futureCost);
        }}
        oncalc-invalid={({ detail }) => setHeard(`invalid ${detail.errors[0]?.field}`)}
      />
      <button onClick={() => setRates([...rates, 50])}>Add a year</button>
      <button onClick={() => setAmount('100')}>Use 100</button>
      <p id="heard">{`${amount}: ${heard}`}</p>
    </>
  );
}
