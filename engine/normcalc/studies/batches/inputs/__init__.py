"""From a batch's headings and cells to the values of inputs."""
