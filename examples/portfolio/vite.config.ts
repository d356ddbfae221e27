import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { NONCE, serverRendering } from './serverRendering.ts'

export default defineConfig({
  appType: 'custom',
  plugins: [
    // A component that React Compiler cannot optimise is an error here, not a silent fallback.
    react({ compiler: { panicThreshold: 'all_errors' }, include: /\.tsx$/ }),
    serverRendering(),
  ],
  html: { cspNonce: NONCE },
  server: { host: '127.0.0.1' },
  // ionium is linked from this repository, where it would find a second copy of React.
  resolve: { dedupe: ['react', 'react-dom'] },
  // Makes `vite build` build both environments.
  builder: {},
  environments: {
    client: { build: { outDir: 'dist/client' } },
    ssr: { build: { outDir: 'dist/server', ssr: 'src/server.tsx' } },
  },
})
