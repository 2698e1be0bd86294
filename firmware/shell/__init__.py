"""What runs the screens: keys, views, the back stack, the open job and the main loop."""
