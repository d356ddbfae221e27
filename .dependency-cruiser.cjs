module.exports = {
  forbidden: [
    {
      name: 'no-cycle',
      comment: 'Only types may refer to each other both ways, as a template and its instance do.',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    {
      name: 'no-cycle-in-functions',
      comment: 'Each part of a function atom knows the instance by a narrow type of its own.',
      severity: 'error',
      from: { path: '^src/functions/' },
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'default'],
    },
  },
}
