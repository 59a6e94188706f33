/** Rules against code and comments that save a line at the reader's cost. */

const isPlainList = ({ type, elements }, listType) =>
  type === listType && elements.every((each) => each && !/^(?:Spread|Rest)Element$/.test(each.type));

const arePaired = (names, values) =>
  isPlainList(names, 'ArrayPattern') &&
  values !== null &&
  isPlainList(values, 'ArrayExpression') &&
  names.elements.length === values.elements.length;

export const noPairedValues = {
  meta: {
    type: 'suggestion',
    fixable: 'code',
    messages: {
      paired: 'Give each value a statement of its own.',
      spread: 'List these properties in the object itself.',
    },
  },
  create(context) {
    const textOf = (node) => context.sourceCode.getText(node);
    const statements = (names, values, keyword) =>
      names.elements
        .map((name, k) => `${keyword}${textOf(name)} = ${textOf(values.elements[k])};`)
        .join('\n');
    /** In a swap, a value is read after another has been assigned. */
    const isSwap = ({ left, right }) =>
      left.elements.some((name, k) =>
        right.elements.slice(k + 1).some((value) => textOf(value).includes(textOf(name))),
      );
    const standsAlone = ({ parent }) => /^(?:BlockStatement|Program|SvelteScriptElement)$/.test(parent.type);
    return {
      VariableDeclarator(node) {
        if (!arePaired(node.id, node.init)) return;
        const declaration = node.parent;
        const canFix = standsAlone(declaration) && !node.id.typeAnnotation;
        const fix = (fixer) =>
          fixer.replaceText(declaration, statements(node.id, node.init, `${declaration.kind} `));
        context.report({ node, messageId: 'paired', fix: canFix ? fix : null });
      },
      AssignmentExpression(node) {
        if (!arePaired(node.left, node.right) || isSwap(node)) return;
        const canFix = node.parent.type === 'ExpressionStatement' && standsAlone(node.parent);
        const fix = (fixer) => fixer.replaceText(node.parent, statements(node.left, node.right, ''));
        context.report({ node, messageId: 'paired', fix: canFix ? fix : null });
      },
      'ObjectExpression > SpreadElement > ObjectExpression'(node) {
        const fix = (fixer) => fixer.replaceText(node.parent, node.properties.map(textOf).join(', '));
        context.report({ node, messageId: 'spread', fix });
      },
    };
  },
};

/** An assignment is in plain sight as a statement, as a loop's step, and as all that a callback does. */
const IN_PLAIN_SIGHT = /^(?:ExpressionStatement|ForStatement|ArrowFunctionExpression)$/;

export const noHiddenEffect = {
  meta: {
    type: 'suggestion',
    messages: {
      assignment: 'Make this assignment a statement of its own.',
      condition: 'Use an if statement for a condition that guards an effect.',
    },
  },
  create: (context) => ({
    AssignmentExpression(node) {
      const isInLoopHead =
        node.parent.type === 'SequenceExpression' && node.parent.parent.type === 'ForStatement';
      if (!IN_PLAIN_SIGHT.test(node.parent.type) && !isInLoopHead)
        context.report({ node, messageId: 'assignment' });
    },
    'CallExpression[callee.property.name="forEach"] > ArrowFunctionExpression > LogicalExpression.body'(
      node,
    ) {
      context.report({ node, messageId: 'condition' });
    },
    'UnaryExpression[operator="void"] > :matches(LogicalExpression, ConditionalExpression)'(node) {
      context.report({ node, messageId: 'condition' });
    },
  }),
};

const VAGUE_START = /^[\s*]*(?:It|Its|Those|These|They|Their)\b/;

export const commentNamesSubject = {
  meta: { type: 'suggestion', messages: { vague: 'Begin the comment with the name of its subject.' } },
  create: (context) => ({
    Program() {
      let lastLine = -1;
      for (const { value, loc, type } of context.sourceCode.getAllComments()) {
        const goesOn = type === 'Line' && loc.start.line === lastLine + 1;
        lastLine = loc.end.line;
        if (!goesOn && VAGUE_START.test(value)) context.report({ loc, messageId: 'vague' });
      }
    },
  }),
};
