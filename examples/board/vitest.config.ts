import { defineConfig } from 'vitest/config'

// Without this file Vitest would load vite.config.ts, whose API opens the real data file.
export default defineConfig({ resolve: { dedupe: ['@tanstack/query-core'] } })
