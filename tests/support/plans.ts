/** The total that the plan was chosen by. */
export const totalOf = (plan) => plan.totalCost ?? plan.totalLoadTime;
