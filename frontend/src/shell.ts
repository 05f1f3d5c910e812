import "./back-button";
import "./theme";
import "./navigation";
import "./focus-rescue";
import "./unfolding";
import "./formula";
import "./charts/chart";
import "./draft-keeper";
