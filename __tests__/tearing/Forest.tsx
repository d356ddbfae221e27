import {
  Activity,
  createContext,
  Fragment,
  memo,
  type ReactNode,
  StrictMode,
  Suspense,
  type TransitionStartFunction,
  useContext,
  useDeferredValue,
  useLayoutEffect,
  useState,
  useTransition,
} from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type { Shown } from './History.js'
import { work } from './host.js'
import { formulaOf, type Library } from './Library.js'
import { type Leaf, type Program, SOURCES, type Tree } from './program.js'

/** What the components of one run need. */
export interface Setting {
  readonly library: Library
  readonly program: Program
  /** Suspends until the first answer after `key` was first asked for. */
  waitFor(key: string): void
  /** A leaf has committed. */
  onCommit(): void
}

/** React adds a hundred listeners to a new container, which would be most of a run. */
const containers = [0, 1].map(() => document.createElement('div'))

const ScopeValue = createContext(0)

function Scoped({
  children,
  library,
  value,
}: {
  children: ReactNode
  library: Library
  value: number
}) {
  return (
    <library.Scope value={value}>
      <ScopeValue.Provider value={value}>{children}</ScopeValue.Provider>
    </library.Scope>
  )
}

function Plain({ setting, ...leaf }: Leaf & { setting: Setting }) {
  const value = setting.library.useReading(leaf, useContext(ScopeValue))
  const deferred = useDeferredValue(leaf.isDeferred ? value : 0)
  useLayoutEffect(() => setting.onCommit())
  if (leaf.isSlow) work()
  return (
    <p>{[formulaOf(leaf), leaf.a, leaf.b, value, leaf.isDeferred ? deferred : value].join()}</p>
  )
}
const Memoized = memo(Plain)

const Gate = memo(({ a, setting }: { a: number; setting: Setting }) => {
  const value = setting.library.useReading(
    { a, b: a, formula: 'value', style: 'sharedSelector' },
    0,
  )
  if (value % 2) setting.waitFor(`${a}=${value}`)
  return null
})

function toElements(trees: Tree[], setting: Setting): ReactNode {
  return trees.map((tree, index) => {
    if ('style' in tree) {
      const Component = tree.isMemo ? Memoized : Plain
      // A source's hook depends on its kind.
      const key = [index, tree.style, tree.style === 'source' && Math.max(tree.a, 2)].join()
      return <Component key={key} setting={setting} {...tree} />
    }

    // Without a boundary inside, React 19.3 never cleans up what it removes from a hidden tree.
    const content = (
      <Suspense key={index} fallback={null}>
        {tree.wrapper === 'gate' && <Gate a={tree.a} setting={setting} />}
        <div>{toElements(tree.children, setting)}</div>
      </Suspense>
    )
    if (tree.wrapper === 'scope')
      return (
        <Scoped key={`scope${index}`} library={setting.library} value={tree.a}>
          {content}
        </Scoped>
      )
    if (tree.wrapper !== 'activity' || !Activity) return content
    return (
      <Activity key={`activity${index}`} mode={tree.isHidden ? 'hidden' : 'visible'}>
        {content}
      </Activity>
    )
  })
}

export const mapTrees = (trees: Tree[], change: (tree: Tree) => Partial<Tree>): Tree[] =>
  trees.map(tree => {
    const below = 'style' in tree ? {} : { children: mapTrees(tree.children, change) }
    return { ...tree, ...change(tree), ...below } as Tree
  })

export const shifted = (tree: Tree) => ({ a: (tree.a + 1) % SOURCES })

/** One React root, and the trees in it. */
export class Forest {
  setTrees!: (update: (trees: Tree[]) => Tree[]) => void
  /** Sets React state to say that a source has reached a value. */
  setLeast!: (update: (least: number[]) => number[]) => void
  startTransition!: TransitionStartFunction
  /** What is to be on screen in the end. */
  trees: Tree[]

  private readonly container: Element
  private readonly root

  constructor(index: number, setting: Setting) {
    const { library, program } = setting
    const Mode = program.isStrict ? StrictMode : Fragment
    const App = () => {
      const [trees, setTrees] = useState(program.roots[index])
      const [least, setLeast] = useState(() => Array<number>(SOURCES).fill(0))
      const [, startTransition] = useTransition()
      useLayoutEffect(
        () => void Object.assign(this, { setLeast, setTrees, startTransition }),
        [startTransition],
      )
      return (
        <Suspense fallback={null}>
          <div title={least.join()}>{toElements(trees, setting)}</div>
        </Suspense>
      )
    }

    this.trees = program.roots[index]
    this.container = containers[index]
    this.root = createRoot(this.container)
    flushSync(() =>
      this.root.render(
        <Mode>
          <library.Provider>
            {program.hasProvider ? (
              <Scoped library={library} value={0}>
                <App />
              </Scoped>
            ) : (
              <App />
            )}
          </library.Provider>
        </Mode>,
      ),
    )
  }

  update(change: (trees: Tree[]) => Tree[]): void {
    this.trees = change(this.trees)
    this.setTrees(change)
  }

  /** The least value of each source, by the React state on screen. */
  least(): number[] {
    return this.container.firstElementChild?.getAttribute('title')!.split(',').map(Number) ?? []
  }

  /** The texts of the leaves that are not hidden. */
  texts(parent = this.container, texts: string[] = []): string[] {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (child.getAttribute('style')?.includes('none')) continue
      if (child.tagName === 'P') texts.push(child.textContent)
      else this.texts(child, texts)
    }
    return texts
  }

  unmount(): void {
    this.root.unmount()
  }
}

export function toShown(text: string, isDeferred: boolean): Shown {
  const [formula, a, b, value, deferred] = text.split(',')
  return { formula, a: +a, b: +b, value: +(isDeferred ? deferred : value) } as Shown
}
