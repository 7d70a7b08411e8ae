/** Apart from the table, whose types would bring Node's into the page. */
export type OutputKind = 'subgraph' | 'graph' | 'report' | 'sweep' | 'comparison' | 'certificate'
