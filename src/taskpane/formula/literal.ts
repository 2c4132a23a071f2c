export { literalGrid } from "../../formula/literal";
