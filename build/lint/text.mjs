/** Two rules that keep text for people in the catalogue. They see literals where they are used, not through variables. */

const REFUSALS = new Set(['Refusal', 'UsageError']);
/** Of elements, and of our own components. */
const READ_BY_PEOPLE =
  /^(?:alt|label|title|placeholder|caption|heading|hint|aria-(?:label|description|placeholder|roledescription|valuetext))$/;

/** The literals that an expression's value may be made of. A call's arguments, such as a message's key, are not. */
function literalsIn(node) {
  switch (node?.type) {
    case 'Literal':
      return typeof node.value === 'string' ? [node] : [];
    case 'TemplateLiteral':
      return [node, ...node.expressions.flatMap(literalsIn)];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(literalsIn);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(literalsIn);
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right].flatMap(literalsIn) : [];
    case 'ArrayExpression':
      return node.elements.flatMap(literalsIn);
    case 'CallExpression':
      return node.callee.property?.name === 'join' ? literalsIn(node.callee.object) : [];
    default:
      return [];
  }
}

const hasLetters = (node) =>
  /\p{L}/u.test(node.quasis?.map(({ value }) => value.cooked).join('') ?? node.value);

export const noBareText = {
  meta: { type: 'problem', messages: { bare: 'Take this text from the catalogue, with say().' } },
  create(context) {
    const check = (part) => {
      const texts = part.type === 'SvelteMustacheTag' ? literalsIn(part.expression) : [part];
      for (const node of texts.filter(hasLetters)) context.report({ node, messageId: 'bare' });
    };
    return {
      ':not(SvelteStyleElement) > SvelteText': check,
      ':not(SvelteAttribute, SvelteStyleDirective) > SvelteMustacheTag': check,
      SvelteAttribute: ({ key, value }) => READ_BY_PEOPLE.test(key.name) && value.forEach(check),
    };
  },
};

export const noLiteralRefusal = {
  meta: { type: 'problem', messages: { literal: 'Take this message from the catalogue, with say().' } },
  create(context) {
    const check = ([message]) => {
      if (literalsIn(message).length > 0) context.report({ node: message, messageId: 'literal' });
    };
    return {
      NewExpression: (node) => REFUSALS.has(node.callee.name) && check(node.arguments),
      'CallExpression[callee.type="Super"]'(node) {
        const { superClass } = context.sourceCode.getAncestors(node).findLast((each) => each.superClass);
        if (REFUSALS.has(superClass.name)) check(node.arguments);
      },
    };
  },
};
