"""What a plugin contributes, and the host that collects it."""
