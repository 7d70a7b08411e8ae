// ESLint holds the layers. Circles need the whole graph of imports, type-only ones included.
export default {
  forbidden: [
    { name: 'no-import-circles', severity: 'error', from: {}, to: { circular: true } },
    // A circle could hide behind an import that is not followed.
    {
      name: 'no-unresolved-imports',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true, path: '^\\.', pathNot: '\\.generated$' },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules|\\.generated\\.ts$' },
    skipAnalysisNotInRules: true,
  },
}
