/** @jest-environment ./__tests__/mutation/jsdom.mjs */
import { gather } from './gather.js'

// The tests of what only a browser or a hook reaches in an ecosystem.
gather(
  [
    'react/errors.test.tsx',
    'react/hydration.test.tsx',
    'react/lifetime.test.tsx',
    'react/provider.test.tsx',
    'react/selectors.test.tsx',
    'react/suspense.test.tsx',
    'persist/react.test.tsx',
    'ssr/receiving.test.tsx',
  ],
  [
    'ionium',
    'ionium/persist',
    'ionium/react',
    'ionium/ssr',
    'react',
    'react-dom',
    'react-dom/client',
    'react-dom/server',
  ],
)
