export function kernels(): void {}
