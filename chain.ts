export const _ = Object.assign(() => {}, {
  "tydash.placeholder": true as const,
});
