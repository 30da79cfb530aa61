// What check-api.js asks of each declaration that a public entry point leads to.
import ts from 'typescript';

/** These only compute the type of a callback from the app's own types. An app never names them. */
export const TYPE_HELPERS = [
  'Answers',
  'ArgumentItem',
  'Bound',
  'CheckedRule',
  'DecimalObject',
  'Declared',
  'ElementOf',
  'Emitting',
  'Filtered',
  'FilteredFrom',
  'OnlyKnownNames',
  'PolicyFor',
  'Related',
  'RelationFor',
  'RowIn',
  'UnknownNames',
  'UnknownOperators',
  'ValueFor',
  'ValueOf',
];

/** These hold the members of `JwtConfig`, the type and the constant, so that the presets need not import their own list. */
const PARTS = ['IssuerConfig', 'Presets'];

const isPrivate = (member) =>
  ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private ||
  (member.name && ts.isPrivateIdentifier(member.name));

const hasSummary = (node) => ts.getJSDocCommentsAndTags(node).some((doc) => ts.isJSDoc(doc) && doc.comment);

/** The members of a class, an interface or a frozen object. */
function membersOf(node) {
  const members = node.members ?? node.type?.typeArguments?.[0]?.members ?? [];
  return members.filter((member) => !isPrivate(member));
}

/** What is wrong with one top-level statement of a declaration file. */
export function problemsOf(statement, exported) {
  const node = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  const name = node.name.text;
  const isKeyOfMember = node.type?.operator === ts.SyntaxKind.UniqueKeyword;
  if (isKeyOfMember || TYPE_HELPERS.includes(name)) return [];
  return [
    ...(exported.has(node) || PARTS.includes(name)
      ? []
      : [`${name} is in a public signature, and no entry point exports it.`]),
    ...(hasSummary(node) ? [] : [`${name} has no TSDoc.`]),
    ...membersOf(node)
      .filter((member) => !hasSummary(member))
      .map((member) => `${name}.${member.name?.getText() ?? 'constructor'} has no TSDoc.`),
  ];
}
