import { MACHINES, testExamplesOn } from "./examples";

testExamplesOn(MACHINES.unusual);
