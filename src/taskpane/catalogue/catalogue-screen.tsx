export { PlanScreen as CatalogueScreen } from "./plan-screen";
