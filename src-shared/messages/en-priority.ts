export const priority = {
  'plan.reason.priority': 'stock went to a higher priority',
  'plan.current.priorityGetsLess': 'It gives priority {priority} less than the new one does.',
  'proof.priorityGetsLess':
    '{measure, select, distance {So a plan with a shorter longest route} cost {So a plan with a cheaper dearest route} other {So a faster plan}} delivers at most {most} to {isHighest, select, true {priority {priority}} other {priorities {highest} to {priority}}}, not {delivered}.',
  'proof.prioritiesKept': 'Each priority in turn gets the most that it can.',
  'steps.refuse.priorities':
    'The step-by-step method does not know who comes first in a shortage. Remove the priorities to see the steps.',
  'answer.isSharedByPriority': 'Within each priority, the shortage is shared as equally as the routes allow.',
  'answer.putFirst': 'Put first',
  'answer.putNamedFirst': 'Put first: {name}',
} as const;
