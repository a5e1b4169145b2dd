// The build appends a CustomFunctions.associate call for each function in these files.
import "./cycle";
import "./fit";
import "./joint-plan";
import "./order";
import "./price";
import "./what-if";
import "./plan";
import "./sales";
import "./daily";
import "./order-sheet";
