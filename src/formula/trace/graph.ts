/** Each node after those that it is made of. A chain can be longer than JavaScript's stack. */
export function bottomUp<Node>(
  tops: Iterable<Node>,
  below: (node: Node) => readonly Node[],
): Node[] {
  const [seen, order] = [new Set<Node>(), [] as Node[]];
  const stack = [...tops].map((node) => ({ node, isOpen: false }));
  for (let next; (next = stack.pop());) {
    const { node, isOpen } = next;
    if (isOpen) order.push(node);
    if (seen.has(node)) continue;
    seen.add(node);
    stack.push({ node, isOpen: true });
    for (const each of below(node)) stack.push({ node: each, isOpen: false });
  }
  return order;
}
