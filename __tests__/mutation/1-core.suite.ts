import { filesIn, gather } from './gather.js'

gather(filesIn('ecosystem', 'graph', 'injectors', 'functions', 'standalone'), [
  'ionium',
  'ionium/functions',
  'ionium/standalone',
  'rxjs',
])
