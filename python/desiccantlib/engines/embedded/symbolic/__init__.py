"""From scalar equations to the CasADi functions of an explicit ODE. Nothing here knows rumoca."""
