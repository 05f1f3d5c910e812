import "./theme";
import "./navigation";
import "./formula";
import "./charts/chart";
import "./draft-keeper";
