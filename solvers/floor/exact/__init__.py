"""The paper's two integer models, solved by CP-SAT."""
