"""What every length of sheet has: its title block, verdict, main results and inputs."""
