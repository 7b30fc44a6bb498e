"""The paper's two models in PuLP. Nothing else imports it, since that takes a while."""
