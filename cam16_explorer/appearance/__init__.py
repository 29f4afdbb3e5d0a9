"""How a stimulus looks: viewing conditions, the appearance models and their uniform spaces."""
