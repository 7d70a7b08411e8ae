<template>
  <svg viewBox="0 0 48 48" aria-hidden="true">
    <g stroke="var(--vertex)" stroke-width="1.5" fill="var(--vertex)">
      <path d="M11 20 4 8M37 20l7-12M32 36l12 6M16 36 4 42" />
      <circle cx="4" cy="8" r="2" />
      <circle cx="44" cy="8" r="2" />
      <circle cx="44" cy="42" r="2" />
      <circle cx="4" cy="42" r="2" />
    </g>
    <g stroke="var(--accent)" stroke-width="1.5" fill="var(--accent)">
      <path d="M24 10l13 10-5 16H16l-5-16zl8 26-21-16h26L16 36z" fill="none" />
      <circle cx="24" cy="10" r="3" />
      <circle cx="37" cy="20" r="3" />
      <circle cx="32" cy="36" r="3" />
      <circle cx="16" cy="36" r="3" />
      <circle cx="11" cy="20" r="3" />
    </g>
  </svg>
</template>
