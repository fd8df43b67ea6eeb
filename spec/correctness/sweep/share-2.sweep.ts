import { sweepShare } from "./sweep";

sweepShare(2);
