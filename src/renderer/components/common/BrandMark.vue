<template>
  <svg viewBox="0 0 48 48" aria-hidden="true">
    <g stroke="var(--vertex)" stroke-width="1.5" fill="var(--vertex)">
      <path d="M19 11 5 7M37 16l6 16-11 4M12 29 6 42" fill="none" />
      <circle cx="5" cy="7" r="1.8" />
      <circle cx="43" cy="32" r="1.8" />
      <circle cx="6" cy="42" r="1.8" />
    </g>
    <g stroke="var(--accent)" stroke-width="2" fill="var(--accent)">
      <path d="M19 11l18 5-5 20-20-7zl13 25M37 16 12 29" fill="none" />
      <circle cx="19" cy="11" r="3.4" />
      <circle cx="37" cy="16" r="3.4" />
      <circle cx="32" cy="36" r="3.4" />
      <circle cx="12" cy="29" r="3.4" />
    </g>
  </svg>
</template>
