export const solving = {
  'steps.refuse.goods':
    'The steps take one goods at a time. Name one with --goods: {names}{more, plural, =0 {} other { and # more}}.',
} as const;
