import { checkRule, type Invalid } from './checkRule.js'

const component = (body: string) =>
  `function Cart() { const cart = useAtomInstance(a), ecosystem = useEcosystem(); ${body} }`
const READ = 'useAtomInstance(a).getState()'

checkRule(
  'no-live-read',
  {
    valid: [
      ...[
        'return useAtomValue(cart)',
        'return <button onClick={() => log(cart.getState(), ecosystem.get(a))} />',
        'const read = () => cart.getState(); return <button onClick={() => log(read())} />',
        'useEffect(() => { ids.map(() => ecosystem.get(a)) })',
        'useCallback(() => cart.getState(), [])',
        'useState(() => cart.getState())',
        'useSyncExternalStore(subscribe, () => cart.getState())',
        'useAtomSelector(({ ecosystem }) => ecosystem.get(a))',
        'useStore().getState(); map.get(a); useAtomValue(a).get(1)',
        'const loop = () => { loop(); cart.getState() }',
      ].map(component),
      'const ecosystem = createEcosystem(); function log() { ecosystem.get(a) }',
      'const ecosystem = createEcosystem(); export function GET() { return ecosystem.get(a) }',
      'async function Page() { return createEcosystem({ ssr: true }).get(a) }',
      "const Total = ({ ecosystem }) => ecosystem.get(a); ion('total', Total)",
      `import { useAtomInstance } from 'other'; const Cart = () => ${READ}`,
      "import 'other'; const Cart = ({ ecosystem }) => ecosystem.get(a)",
    ],
    invalid: [
      ...[
        ...[
          'return <p>{cart.getState().total}</p>',
          'cart.store.getState()',
          'const { store } = cart; store.getState()',
          'useAtomContext(a)?.getState()',
          'return ids.map(id => cart.getState()[id])',
          'useMemo(() => cart.getState(), [cart])',
          'const read = () => cart.getState(); return read()',
        ].map(component),
        `const useCart = () => ${READ}`,
        `export default memo(() => ${READ})`,
        `const Cart = React.forwardRef(() => ${READ})`,
        `export default function () { return ${READ} }`,
        `const withCart = Inner => props => <Inner cart={${READ}} />`,
        "import * as lib from 'ionium/react'; const Cart = () => lib.useAtomInstance(a).getState()",
      ].map((code): Invalid => [code, 'getState']),
      ...[
        component('ecosystem.get(a)'),
        component('cart.ecosystem.get(a)'),
        'const app = createEcosystem(); const Cart = () => app.get(a)',
        'const app = createEcosystem(); class Cart extends React.Component { render() { app.get(a) } }',
        'const Cart = ({ ecosystem }) => ecosystem.get(a)',
        "import { ecosystem } from './state'; const Cart = () => ecosystem.get(a)",
      ].map((code): Invalid => [code, 'ecosystemGet']),
    ],
  },
  {
    valid: [component('type State = ReturnType<typeof cart.getState>')],
    invalid: [['const Cart: FC = () => (useAtomContext(a)! as Cart).getState()', 'getState']],
  },
)
