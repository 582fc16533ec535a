"""The Processing algorithms: parameters, help, a call into the core, and outputs."""
