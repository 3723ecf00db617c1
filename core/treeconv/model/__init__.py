"""The three models of a sentence: dependency trees, constituent trees and terms."""
