// In one place, so that the order of the rules never depends on which screen is fetched first.
import "./controls/controls.css";
import "./plot/plot.css";
import "./product/product.css";
import "./analysis/analysis.css";
import "./catalogue/catalogue.css";
import "./daily/daily.css";
import "./shell/shell.css";
