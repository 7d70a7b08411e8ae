/** The build compiles the kernels twice, the second time with `f32` here. */
export type real = f64
