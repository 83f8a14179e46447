import { startServer } from "sectional/server";
import { shopping } from "./shopping.js";

startServer({ formats: [shopping] });
