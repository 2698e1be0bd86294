"""What only a touch screen needs. It wraps the keypad's screens, and is left off the boards."""
